const toggle = document.getElementById('toggle');
toggle.onchange = () => (document.getElementById('widget').isolate = toggle.checked);
