const portal = document.getElementById('portal');

document.getElementById('middle').attach(portal);
document.getElementById('open').onclick = () => portal.querySelector('dialog').showModal();
