/** Keeps the module that requires class-transformer if that is installed, and else gives one that finds nothing. */
module.exports = function peerLoader(source) {
  return this.getResolve()(this.context, 'class-transformer/cjs/storage.js').then(
    () => source,
    () => 'exports.requireBuilds = () => [];',
  );
};
