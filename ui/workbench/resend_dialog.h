#pragma once

#include "ui/shell/session.h"

#include <QJsonObject>

namespace billhook::ui {

/// Asks where to, and sends these events or copies them as curl commands. With a `copy`, that is edited
/// and sent in the place of the one event. It does not block.
void offerResend(QWidget* parent, Session& session, const QStringList& eventIds,
                 const QJsonObject& copy = {});

} // namespace billhook::ui
