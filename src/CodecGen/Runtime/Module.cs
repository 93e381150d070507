// Scratch buffers are written before they are read, and clearing them would cost more than a short packet does.
[module: SkipLocalsInit]
