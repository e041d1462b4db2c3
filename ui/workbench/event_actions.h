#pragma once

#include "ui/shell/session.h"

#include <QJsonObject>
#include <QWidget>

namespace billhook::ui {

/// What can be done with the event in the pane.
class EventActions : public QWidget {
public:
    explicit EventActions(Session& session);

    /// The widget is hidden if `event` is empty.
    void setEvent(const QJsonObject& event);

private:
    void saveFixture(const QString& path);

    Session& m_session;
    QJsonObject m_event;
};

} // namespace billhook::ui
