<template>
  <PageShell to="/other"><h2 id="home">Rendered on the server</h2></PageShell>
</template>
