new window.bootstrap.Tooltip('#tip');
