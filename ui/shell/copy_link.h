#pragma once

#include "ui/shell/session.h"

namespace billhook::ui {

/// Puts the `billhook://` address of the object with this id on the clipboard, and says so.
void copyLink(Session& session, const QString& id);

} // namespace billhook::ui
