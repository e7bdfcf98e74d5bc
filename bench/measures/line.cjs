exports.LINE =
  '-v --host example.org --port=8080 -I a -I b --mode fast --retries 3 -fq --timeout=2.5 in.txt out.txt'.split(' ');

exports.median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
