exports.median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
