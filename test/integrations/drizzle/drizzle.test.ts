// The suites run as one test file, so that they share a database.
import './queries.js';
import './recipes.js';
import './migrations.js';
