// The tag in React's TSX: `import type {} from "roundlot/react"`.
import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { ResultDetail, RoundlotCalculator } from "./element.js";

interface Props extends HTMLAttributes<RoundlotCalculator> {
  request?: RoundlotCalculator["request"];
  example?: string;
  compact?: boolean;
  readonly?: boolean;
  theme?: "light" | "dark";
  steps?: "closed";
  site?: string;
  "onroundlot-result"?: (event: CustomEvent<ResultDetail>) => void;
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "roundlot-calculator": DetailedHTMLProps<Props, RoundlotCalculator>;
    }
  }
}
