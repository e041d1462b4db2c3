#pragma once

#include "ui/shell/session.h"

#include <QPushButton>

namespace billhook::ui {

/// Shows the workspace's name, and offers the others.
QPushButton* workspaceSwitcher(Session& session);
/// Adds the workspace to the switcher's list, even if it is outside the user's data folder.
void rememberWorkspace(const Workspace& workspace);

} // namespace billhook::ui
