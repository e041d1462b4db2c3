#pragma once

#include "ui/shell/session.h"

#include <QJsonObject>

namespace billhook::ui {

/// Asks for a destination, and sends these events or copies them as curl commands. If `copy` is given, the
/// user edits it and it is sent instead of the single event. Does not block.
void offerResend(QWidget* parent, Session& session, const QStringList& eventIds,
                 const QJsonObject& copy = {});

} // namespace billhook::ui
