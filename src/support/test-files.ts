/** How the names of tests, benchmarks and stories end. */
export const TEST_NAME = /\.(?:test|test-d|spec|bench|stories|story|cy|e2e)\.[^/]+$/;
