import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "./style.css";

/** The explorer is a file of its own and no page of the site, so the browser must load it itself. */
const EXPLORER = /\/playground(\.html)?$/;

export default {
  extends: DefaultTheme,
  enhanceApp({ router }) {
    router.onBeforeRouteChange = (to) => {
      if (!EXPLORER.test(to)) return true;
      location.assign(to.replace(EXPLORER, "/playground.html"));
      return false;
    };
  },
} satisfies Theme;
