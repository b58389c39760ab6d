import './dist/manager.js';
