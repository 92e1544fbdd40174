const toggle = document.getElementById('toggle');
const update = () => (document.getElementById('widget').isolate = toggle.checked);

toggle.addEventListener('change', update);
// After a reload or Back, the browser may have put earlier values back in the controls.
addEventListener('pageshow', update);
