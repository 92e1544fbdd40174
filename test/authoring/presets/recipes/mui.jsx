import * as M from '@mui/material';
import { useState } from 'react';
import { MuiBrand } from 'recipe:library';
import { start } from './app.jsx';

const Buttons = (props) =>
  ['contained', 'outlined', 'text'].map((variant) => (
    <M.Button key={variant} variant={variant} {...props}>
      {variant}
    </M.Button>
  ));

function Screen() {
  window.renders.push(M.useTheme().palette.primary.main);
  const [isOpen, setOpen] = useState(false);
  window.openPortal = () => setOpen(true);
  return (
    <M.Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap', alignItems: 'center' }}>
      <M.AppBar position="static">
        <M.Toolbar>Orders</M.Toolbar>
      </M.AppBar>
      <Buttons className="plain" />
      <Buttons disabled />
      <M.Fab color="primary">Add</M.Fab>
      <M.Link href="#">Link</M.Link>
      <M.Checkbox defaultChecked />
      <M.Radio checked />
      <M.Switch defaultChecked />
      <M.Slider defaultValue={40} sx={{ width: 100 }} />
      <M.LinearProgress variant="determinate" value={60} sx={{ width: 100 }} />
      <M.CircularProgress variant="determinate" value={60} />
      <M.Chip color="primary" label="Filled" onClick={() => {}} />
      <M.Chip color="primary" label="Outlined" variant="outlined" onClick={() => {}} />
      <M.Badge color="primary" badgeContent={12} sx={{ mx: 3 }} />
      <M.TextField label="Name" defaultValue="Ada" focused />
      <M.Tabs value={0}>
        <M.Tab label="One" />
        <M.Tab label="Two" />
      </M.Tabs>
      <M.Pagination count={3} color="primary" />
      <M.ToggleButton value="on" color="primary" selected>
        Toggle
      </M.ToggleButton>
      <M.ListItemButton selected>Selected</M.ListItemButton>
      <M.Stepper>
        <M.Step>
          <M.StepLabel>Pay</M.StepLabel>
        </M.Step>
      </M.Stepper>
      <M.Dialog open={isOpen} transitionDuration={0}>
        <M.DialogTitle>Dialog</M.DialogTitle>
        <M.DialogActions>
          <Buttons className="in-portal" />
        </M.DialogActions>
      </M.Dialog>
    </M.Stack>
  );
}

start(MuiBrand, Screen);
