import "../../../packages/cli/src/page/offline-script";
