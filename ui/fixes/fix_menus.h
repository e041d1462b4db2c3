#pragma once

#include "fixes/offers.h"
#include "ui/shell/session.h"

#include <QPointer>
#include <QWidget>

class QMenu;
class QPushButton;

namespace billhook::ui {

/// The fixes of one customer or object, as a menu for each FixGroup. A group with no entries is hidden.
class FixMenus : public QWidget {
    Q_OBJECT
public:
    explicit FixMenus(Session& session);

    void offer(const Offers& offers);
    /// Adds an entry that is no fix to the end of a menu. The caller owns it.
    void addEntry(FixGroup group, QAction* entry);
    void openFirst();

private:
    struct Group {
        QPushButton* button = nullptr;
        QMenu* menu = nullptr;
        QList<FixOffer> offers{};
        QList<QPointer<QAction>> entries{};
    };

    void addGroup(FixGroup id, const QString& title, const QString& name);
    void addOffer(QMenu* menu, const FixOffer& offer);
    void open(const Group& group);

    Session& m_session;
    QMap<FixGroup, Group> m_groups;
};

} // namespace billhook::ui
