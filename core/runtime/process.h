#pragma once

namespace billhook {

/// Process-wide setup. Call it first in main().
void prepareProcess();

} // namespace billhook
