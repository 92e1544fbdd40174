import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { styled } from 'styled-components';

const Text = styled.p`
  top: 1px;
  @layer theme-provider-isolate {
    color: green;
  }
`;

flushSync(() => createRoot(document.querySelector('#app')).render(createElement(Text)));
