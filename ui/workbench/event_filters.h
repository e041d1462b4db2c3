#pragma once

#include "store/listing/listing.h"
#include "ui/shell/session.h"

#include <QWidget>

class QComboBox;
class QDateTimeEdit;
class QLineEdit;
class QPushButton;
class QStringListModel;

namespace billhook::ui {

/// Pauses the event list, and filters it by type and time.
class EventFilters : public QWidget {
    Q_OBJECT
public:
    explicit EventFilters(Session& session);

    void clear();

signals:
    void changed(const billhook::store::EventFilter& filter);

private:
    void lookAtJournal();
    void apply();

    Session& m_session;
    LatestRequest m_looking;
    std::optional<qint64> m_pausedAt;
    QPushButton* m_pause;
    QLineEdit* m_types;
    QStringListModel* m_knownTypes;
    QComboBox* m_time;
    QWidget* m_range;
    QDateTimeEdit* m_since;
    QDateTimeEdit* m_until;
};

} // namespace billhook::ui
