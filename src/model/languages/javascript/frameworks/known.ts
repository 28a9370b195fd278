import type { Framework } from "./framework.ts";
import adonis from "./known/adonis.ts";
import angular from "./known/angular.ts";
import astro from "./known/astro.ts";
import ava from "./known/ava.ts";
import babel from "./known/babel.ts";
import cloudflareWorkers from "./known/cloudflare-workers.ts";
import contentCollections from "./known/content-collections.ts";
import createReactApp from "./known/create-react-app.ts";
import cypress from "./known/cypress.ts";
import deno from "./known/deno.ts";
import docusaurus from "./known/docusaurus.ts";
import drizzle from "./known/drizzle.ts";
import electron from "./known/electron.ts";
import eleventy from "./known/eleventy.ts";
import ember from "./known/ember.ts";
import esbuild from "./known/esbuild.ts";
import evalite from "./known/evalite.ts";
import eve from "./known/eve.ts";
import expoRouter from "./known/expo-router.ts";
import expo from "./known/expo.ts";
import fallow from "./known/fallow.ts";
import fresh from "./known/fresh.ts";
import gatsby from "./known/gatsby.ts";
import githubAction from "./known/github-action.ts";
import gluegun from "./known/gluegun.ts";
import graphqlCodegen from "./known/graphql-codegen.ts";
import jest from "./known/jest.ts";
import karma from "./known/karma.ts";
import knex from "./known/knex.ts";
import knip from "./known/knip.ts";
import laravel from "./known/laravel.ts";
import meteor from "./known/meteor.ts";
import migrations from "./known/migrations.ts";
import mocha from "./known/mocha.ts";
import moduleFederation from "./known/module-federation.ts";
import nest from "./known/nest.ts";
import netlify from "./known/netlify.ts";
import nextIntl from "./known/next-intl.ts";
import next from "./known/next.ts";
import nextra from "./known/nextra.ts";
import nitro from "./known/nitro.ts";
import nuxtMcp from "./known/nuxt-mcp.ts";
import nuxt from "./known/nuxt.ts";
import nuxthub from "./known/nuxthub.ts";
import nx from "./known/nx.ts";
import oclif from "./known/oclif.ts";
import playwright from "./known/playwright.ts";
import prisma from "./known/prisma.ts";
import qwik from "./known/qwik.ts";
import reactNativeDotenv from "./known/react-native-dotenv.ts";
import reactNative from "./known/react-native.ts";
import reactRouterFsRoutes from "./known/react-router-fs-routes.ts";
import reactRouter from "./known/react-router.ts";
import relay from "./known/relay.ts";
import remix from "./known/remix.ts";
import rollup from "./known/rollup.ts";
import rsbuild from "./known/rsbuild.ts";
import sam from "./known/sam.ts";
import sequelize from "./known/sequelize.ts";
import serverless from "./known/serverless.ts";
import solidStart from "./known/solid-start.ts";
import starlight from "./known/starlight.ts";
import storybook from "./known/storybook.ts";
import strapi from "./known/strapi.ts";
import sveltePackage from "./known/svelte-package.ts";
import sveltekit from "./known/sveltekit.ts";
import tailwind from "./known/tailwind.ts";
import tanstackRouter from "./known/tanstack-router.ts";
import tsdown from "./known/tsdown.ts";
import tsup from "./known/tsup.ts";
import turborepo from "./known/turborepo.ts";
import typeorm from "./known/typeorm.ts";
import unbuild from "./known/unbuild.ts";
import unocss from "./known/unocss.ts";
import unpluginAutoImport from "./known/unplugin-auto-import.ts";
import unpluginFonts from "./known/unplugin-fonts.ts";
import unpluginIcons from "./known/unplugin-icons.ts";
import unpluginVueComponents from "./known/unplugin-vue-components.ts";
import vercel from "./known/vercel.ts";
import vitePluginPages from "./known/vite-plugin-pages.ts";
import vitePluginPwa from "./known/vite-plugin-pwa.ts";
import vitePluginVueLayouts from "./known/vite-plugin-vue-layouts.ts";
import vite from "./known/vite.ts";
import vitepress from "./known/vitepress.ts";
import vitest from "./known/vitest.ts";
import vueCli from "./known/vue-cli.ts";
import vueI18n from "./known/vue-i18n.ts";
import vueRouter from "./known/vue-router.ts";
import webExtension from "./known/web-extension.ts";
import webpack from "./known/webpack.ts";
import wxt from "./known/wxt.ts";

/**
 * If two frameworks claim the same file or alias, the earlier one wins. Frameworks come first, then bundlers, then
 * other tools.
 */
export const FRAMEWORKS: readonly Framework[] = [
  next,
  nuxt,
  nitro,
  nuxthub,
  nuxtMcp,
  sveltekit,
  sveltePackage,
  starlight,
  astro,
  reactRouter,
  reactRouterFsRoutes,
  remix,
  tanstackRouter,
  solidStart,
  qwik,
  gatsby,
  angular,
  nest,
  adonis,
  ember,
  eleventy,
  strapi,
  meteor,
  wxt,
  nx,
  turborepo,
  expo,
  expoRouter,
  reactNative,
  deno,
  fresh,
  docusaurus,
  vitepress,
  vueCli,
  createReactApp,
  electron,
  cloudflareWorkers,
  vercel,
  netlify,
  serverless,
  sam,
  eve,
  vite,
  vitePluginPages,
  vueRouter,
  vitePluginVueLayouts,
  vitePluginPwa,
  unpluginIcons,
  unpluginAutoImport,
  unpluginVueComponents,
  unocss,
  vueI18n,
  unpluginFonts,
  webpack,
  rsbuild,
  moduleFederation,
  rollup,
  esbuild,
  tsup,
  tsdown,
  unbuild,
  laravel,
  babel,
  reactNativeDotenv,
  jest,
  vitest,
  mocha,
  karma,
  ava,
  evalite,
  playwright,
  cypress,
  storybook,
  prisma,
  drizzle,
  sequelize,
  typeorm,
  knex,
  migrations,
  graphqlCodegen,
  relay,
  tailwind,
  nextIntl,
  nextra,
  contentCollections,
  githubAction,
  oclif,
  gluegun,
  webExtension,
  knip,
  fallow,
];
