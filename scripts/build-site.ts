import { buildBook } from "../cli/read/build-book.ts";

await buildBook();
