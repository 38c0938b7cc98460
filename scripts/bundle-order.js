// src/bundle.ts, with each folder's modules kept together in the file, where gzip finds 2 kB more to share.
// The imports stand here because there they would reach the package's types.
import '../src/input/engine-file.ts';
import '../src/built-in.ts';
import '../src/pencil/index.ts';
import '../src/practice/desk.ts';
import '../src/export/library.ts';
import '../src/board/board.ts';
import '../src/elements/figure.styles.ts';

export * from '../src/bundle.ts';
