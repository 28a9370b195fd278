// The "holder" of a string that may name a module is the call or the setting that contains the string, if any.

/** A string that may name a module, as `shop.cli`, `.tax` or `shop.cli:main` do. */
export const DOTTED_STRING = /^\.*[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*(?::[\w.]+)?$/u;

/** Functions whose first argument is the name of a module, or of something in a module. */
const LOADING_CALLS = new Set(
  "import_module __import__ run_module patch setattr delattr include import_string config_from_object autodiscover_tasks".split(
    " ",
  ),
);

/** Variables and keyword arguments whose strings name modules: those of Django, Celery and pytest. */
const LOADING_SETTING =
  /^(?:\w*_APPS|MIDDLEWARE\w*|\w*_(?:URLCONF|APPLICATION|BACKENDS?|ENGINE|CLASS(?:ES)?|HASHERS|VALIDATORS|FINDERS|ROUTERS|STORAGE|RUNNER)|TEMPLATES|DATABASES|CACHES|STORAGES|REST_FRAMEWORK|DJANGO_SETTINGS_MODULE|CELERY_(?:IMPORTS|INCLUDE)|pytest_plugins|default_app_config)$/;

/** Inside these settings, a string without a dot is a key or a plain value. */
const NESTED_SETTING = /^(?:TEMPLATES|DATABASES|CACHES|STORAGES|REST_FRAMEWORK|\w*_VALIDATORS)$/;

/** These calls take an app's label and a model, as in `blog.Post`. That is not the name of a module. */
const MODEL_HOLDER = /^(?:ForeignKey|OneToOneField|ManyToManyField|get_model|to|through|\w*_MODEL)$/;

/** The `callee` that is recorded for a string that may be a module's name, or any other word with a dot. */
export const UNCERTAIN = "?";

/** The `callee` values of the recorded calls that have no argument. */
export const MARKS = {
  script: "__main__",
  /** `pkgutil.iter_modules` or `walk_packages` */
  listsModules: "iter_modules",
  /** The argument of such a call is the constant part of the name. */
  computedImport: "import_module(computed)",
  discoversTasks: "autodiscover_tasks",
} as const;

export interface Holder {
  /** The function, the variable or the keyword argument. */
  readonly name: string;
  readonly isCall: boolean;
}

export interface FileTraits {
  readonly usesCelery: boolean;
  readonly hasAppConfig: boolean;
}

/**
 * The `callee` to record for a dotted string. It is the holder if that certainly loads the module. Undefined if the
 * string does not name a module.
 */
export function calleeFor(text: string, { name, isCall }: Holder, file: FileTraits): string | undefined {
  const hasDot = /[.:]/.test(text);
  if (MODEL_HOLDER.test(name)) return undefined;
  if (isCall && LOADING_CALLS.has(name) && (hasDot || !/^(?:patch|setattr|delattr)$/.test(name))) return name;
  if (!isCall) {
    if (LOADING_SETTING.test(name) && (hasDot || !NESTED_SETTING.test(name))) return name;
    if (name === "name" && file.hasAppConfig) return "AppConfig";
    if ((name === "include" || name === "imports") && file.usesCelery) return name;
  }
  return hasDot ? UNCERTAIN : undefined;
}
