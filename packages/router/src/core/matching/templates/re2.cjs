// re2js takes a quarter of the router's import time, and few patterns need it. A template is checked where it is
// written, so it must load without waiting, and `require` is the one such way that bundlers follow too.
module.exports = () => require("re2js").RE2JS;
