#pragma once

#include "ui/shell/session.h"

namespace billhook::ui {

/// Asks for a key, shows whose it is, and only then stores it.
void connectAccount(QWidget* parent, Session& session);

} // namespace billhook::ui
