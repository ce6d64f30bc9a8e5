import { resolve } from 'node:path';

export default {
  entry: './src/places-app.ts',
  output: { path: resolve('public/build'), publicPath: '/build/', clean: true },
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'ts-loader' },
      { test: /\.css$/, type: 'asset/source' },
    ],
  },
  devServer: { host: 'localhost' },
  performance: false,
};
