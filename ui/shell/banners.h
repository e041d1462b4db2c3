#pragma once

#include "ui/shell/session.h"

class QLayout;

namespace billhook::ui {

/// The strips across the top, for live mode and for read-only. They last as long as the window.
QLayout* modeStrips(Session& session);

/// The messages that come and go: the outcome of work, and what holds for the whole workspace just now. They
/// lie over `page`, and never move it.
void addMessagesOver(QWidget* page, Session& session);

} // namespace billhook::ui
