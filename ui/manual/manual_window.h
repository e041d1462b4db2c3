#pragma once

#include <QWidget>

namespace billhook::ui {

/// Opens the manual in a window of its own, at the part about the console's page with this id. The window
/// ends with `owner`, and a second call uses the same one.
void showManual(QWidget* owner, const QString& pageId);

} // namespace billhook::ui
