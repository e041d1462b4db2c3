#include "ui/fixes/table_fixes.h"

#include "fixes/batches/batch.h"
#include "fixes/batches/selection.h"
#include "fixes/migration/run.h"
#include "ui/fixes/fix_dialog.h"
#include "ui/fixes/migration_dialog.h"
#include "ui/widgets/controls.h"

#include <QMenu>

namespace billhook::ui {
namespace {

class SelectionMenu : public QMenu {
public:
    SelectionMenu(TablePage* page, Session& session) : QMenu(page), m_page(page), m_session(session)
    {
        setObjectName("selectionMenu");
    }

    void openAt(QPoint place)
    {
        m_page->withSelection(largestBatch, [this, place](const QStringList& ids) {
            if (ids.size() > largestBatch)
                return warn(errorForLargeBatch().message());
            const auto ask = [table = m_page->query().table, ids, now = m_session.engine().now()](
                                 store::Database& db) { return offersForRows(db, table, ids, now); };
            m_asking.replaceWith(m_session.engine().reader().run(ask),
                                 std::bind_front(&SelectionMenu::present, this, ids, place),
                                 std::bind_front(&SelectionMenu::warn, this));
        });
    }

private:
    void warn(const QString& cause) { emit m_session.noticeWanted({Tone::Warning, cause}); }

    void present(const QStringList& ids, QPoint place, const QList<FixOffer>& offers)
    {
        clear();
        std::optional<FixGroup> group;
        for (const FixOffer& offer : offers) {
            if (std::exchange(group, offer.group) != offer.group)
                addSeparator();
            const QString name = offer.request.action;
            addAction(offer.title + u'…', this, [=, this] {
                offerFixForEach(m_page, m_session, name, ids);
            })->setObjectName("fix-" + name);
        }
        if (!offers.isEmpty() && m_page->isVisible())
            popup(place);
    }

    TablePage* m_page;
    Session& m_session;
    LatestRequest m_asking;
};

class MigrationButton : public QPushButton {
public:
    explicit MigrationButton(Session& session) : m_session(session)
    {
        setObjectName("migratePrice");
        setFocusPolicy(Qt::TabFocus);
        setEnabled(!session.isReadOnly());
        present({});
        connect(this, &QPushButton::clicked, this,
                [this] { offerMigration(this, m_session, m_interrupted.value(0)); });
        // A run says how it ended once it has let go of its lock.
        connect(&session, &Session::noticeWanted, this, &MigrationButton::refresh);
        connect(&session.engine(), &Engine::changed, this, [this] {
            if (isVisible() && !m_interrupted.isEmpty())
                refresh();
        });
        refresh();
    }

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh()
    {
        if (m_session.isReadOnly())
            return;
        const auto learn = [this](const QList<PriceMigration>& interrupted) {
            present(interrupted);
            if (!std::exchange(m_hasLooked, true) && !interrupted.isEmpty())
                emit m_session.noticeWanted({Tone::Warning,
                                             Text::tr("A move to a new price was interrupted"),
                                             {Text::tr("You can go on with it on the Subscriptions page.")}});
        };
        m_asking.replaceWith(m_session.engine().reader().run(interruptedMigrations), learn,
                             logAs(fixesLog(), "Looking for an interrupted price migration"));
    }

    void present(const QList<PriceMigration>& interrupted)
    {
        m_interrupted = interrupted;
        setText(interrupted.isEmpty() ? Text::tr("New price…") : Text::tr("Go on with the new price…"));
        setToolTip(Text::tr("Move everyone on a price to a new one at their renewal, except founders"));
    }

    Session& m_session;
    QList<PriceMigration> m_interrupted;
    bool m_hasLooked = false;
    LatestRequest m_asking;
};

void addSelectionFixes(TablePage* page, Session& session)
{
    auto* menu = new SelectionMenu(page, session);
    QAction* action = page->addRowAction(Shortcut::FixRows);
    QPushButton* button = pushButton(Text::tr("Fix") + QStringLiteral(" ▾"), "fixSelected");
    button->setAccessibleName(action->text());
    button->setToolTip(session.isReadOnly() ? store::ReadOnly().message() : action->toolTip());
    page->addButton(button);

    const auto enable = [=, &session](bool hasRows) {
        button->setEnabled(hasRows && !session.isReadOnly());
        action->setEnabled(button->isEnabled());
    };
    const auto belowButton = [button] { return button->mapToGlobal(button->rect().bottomLeft()); };
    enable(false);
    QObject::connect(page, &TablePage::selectionChanged, button, enable);
    QObject::connect(button, &QPushButton::clicked, menu, [=] { menu->openAt(belowButton()); });
    QObject::connect(action, &QAction::triggered, menu, [=] {
        const bool pointsAtPage = page->rect().contains(page->mapFromGlobal(QCursor::pos()));
        menu->openAt(pointsAtPage ? QCursor::pos() : belowButton());
    });
}

} // namespace

void addTableFixes(TablePage* page, Session& session)
{
    if (hasFixes(page->query().table))
        addSelectionFixes(page, session);
    if (page->query().table == store::Table::Subscriptions)
        page->addButton(new MigrationButton(session));
}

} // namespace billhook::ui
