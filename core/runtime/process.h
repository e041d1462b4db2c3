#pragma once

namespace billhook {

/// The first thing that a program does.
void prepareProcess();

} // namespace billhook
