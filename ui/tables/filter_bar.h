#pragma once

#include "ui/shell/session.h"
#include "ui/tables/cell.h"

#include <QButtonGroup>
#include <QComboBox>

namespace billhook::ui {

/// A row of chips, of which one is on, and a choice of app.
class FilterBar : public QWidget {
    Q_OBJECT
public:
    FilterBar(Session& session, const QList<Chip>& chips, const QString& firstChip = tr("All"));

    QStringList statuses() const { return m_chips.value(m_buttons.checkedId()).statuses; }
    /// Empty for all apps, and also while the chosen app does not exist.
    QString appId() const { return m_apps->currentData().toString(); }
    /// For rows that belong to no app.
    void hideApps();
    /// No chip is on if none has just these statuses.
    void choose(const QStringList& statuses, const QString& appId);

signals:
    void changed();
    /// These two come only from the user.
    void statusesChosen();
    void appChosen();

private:
    void listApps();

    Session& m_session;
    QList<Chip> m_chips;
    QButtonGroup m_buttons;
    QComboBox* m_apps;
    QString m_wantedApp;
    bool m_offersApps = true;
};

} // namespace billhook::ui
