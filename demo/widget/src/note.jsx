import styled from '@emotion/styled';

export const Note = styled.small`
  display: block;
  padding-left: 7px;
  border-left: 3px solid var(--primary);
`;
