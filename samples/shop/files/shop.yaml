title: Corner Shop
port: 8080
stock:
  items: [twine, nails]
  max-age: 5m
