import { formulaVariants } from "./formulas.ts";
import { libraryVariants } from "./library.ts";
import { nativeVariants } from "./native.ts";
import { peerVariants } from "./peers.ts";
import { stepVariants } from "./steps.ts";
import type { Variant } from "./variant.ts";

export const variants: Variant[] = [
  ...formulaVariants,
  ...libraryVariants,
  ...peerVariants,
  ...nativeVariants,
  ...stepVariants,
];
