// webpack warns of a package that it cannot find, even one that is optional, so a loader looks for it first.
module.exports = require('./peer-loader.js!../dist/host/transformer-builds.feature.js');
