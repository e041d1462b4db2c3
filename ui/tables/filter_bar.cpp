#include "ui/tables/filter_bar.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {

FilterBar::FilterBar(Session& session, const QList<Chip>& chips, const QString& firstChip)
    : m_session(session), m_chips(QList<Chip>{{firstChip}} + chips), m_apps(new QComboBox)
{
    QList<QWidget*> row;
    for (int i = 0; i < m_chips.size(); ++i) {
        QPushButton* button = pushButton(m_chips[i].title, "chip-" + m_chips[i].statuses.value(0, "all"));
        button->setCheckable(true);
        button->setChecked(i == 0);
        m_buttons.addButton(button, i);
        row << button;
    }
    m_apps->setObjectName("appFilter");
    m_apps->setAccessibleName(tr("App"));
    m_apps->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_apps->setMaximumWidth(160);
    setLayout(rowOf(row << m_apps));
    layout()->setSpacing(6);

    connect(&m_buttons, &QButtonGroup::idClicked, this, &FilterBar::statusesChosen);
    connect(&m_buttons, &QButtonGroup::idClicked, this, &FilterBar::changed);
    connect(m_apps, &QComboBox::activated, this, [this] {
        m_wantedApp = appId();
        emit appChosen();
        emit changed();
    });
    connect(&session, &Session::appsChanged, this, &FilterBar::listApps);
    listApps();
}

void FilterBar::choose(const QStringList& statuses, const QString& appId)
{
    m_buttons.setExclusive(false);
    for (int i = 0; i < m_chips.size(); ++i)
        m_buttons.button(i)->setChecked(m_chips[i].statuses == statuses);
    m_buttons.setExclusive(true);
    m_wantedApp = appId;
    listApps();
}

void FilterBar::listApps()
{
    m_apps->clear();
    m_apps->addItem(tr("All apps"));
    for (const App& app : m_session.apps())
        m_apps->addItem(app.name, app.id);
    m_apps->setCurrentIndex(std::max(m_apps->findData(m_wantedApp), 0));
    m_apps->setVisible(m_offersApps && (m_session.apps().size() > 1 || m_apps->currentIndex() > 0));
    for (int i = 0; i < m_chips.size(); ++i) {
        if (QAbstractButton* button = m_buttons.button(i); m_chips[i].needsApps)
            button->setVisible(!m_session.apps().isEmpty() || button->isChecked());
    }
    emit changed();
}

void FilterBar::hideApps()
{
    m_offersApps = false;
    listApps();
}

} // namespace billhook::ui
