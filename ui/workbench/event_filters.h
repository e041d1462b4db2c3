#pragma once

#include "ui/shell/session.h"
#include "ui/tables/table_filter.h"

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
    EventFilters(Session& session, TableFilter& filter);

    void resume();

signals:
    /// `seq` is empty once the list moves again.
    void heldAt(std::optional<qint64> seq);

private:
    void lookAtJournal();
    FilterTerms typeTerms() const;
    FilterTerms timeTerms() const;
    void present();

    Session& m_session;
    TableFilter& m_filter;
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
