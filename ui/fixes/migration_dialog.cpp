#include "ui/fixes/migration_dialog.h"

#include "ui/fixes/action_dialog.h"
#include "ui/fixes/option_form.h"
#include "ui/fixes/outcome_notice.h"
#include "ui/fixes/preview_html.h"
#include "ui/widgets/controls.h"

namespace billhook::ui {
namespace {

class MigrationDialog : public ActionDialog {
public:
    MigrationDialog(QWidget* parent, Session& session, const PriceMigration& migration)
        : ActionDialog(parent, session, fixNamed(migratePriceAction).title, ConfirmBox::Asks::Reason),
          m_options(new OptionForm({migratePriceAction, "everyone"}))
    {
        setSubtitle(Text::tr("Everyone on the old price moves at their renewal, except founders."));
        setForm(m_options);
        connect(m_options, &OptionForm::edited, this, &MigrationDialog::previewAfterTyping);
        if (migration.to.isEmpty())
            m_options->firstOpenField()->setFocus();
        else
            offerGivingUp(migration.from);

        wait();
        const auto fill = [this, migration](const MigrationChoices& prices) {
            m_options->offer({.choices = {{"from", prices.from}, {"to", prices.to}},
                              .openings = {{"from", migration.from},
                                           {"to", migration.to},
                                           {"no-schedule", migration.schedules ? "" : "true"}}});
            preview();
        };
        m_asking.replaceWith(session.engine().reader().run(migrationChoices), fill,
                             std::bind_front(&MigrationDialog::refuse, this));
    }

private:
    void offerGivingUp(const QString& fromPriceId)
    {
        m_giveUp = pushButton(Text::tr("Leave the rest"), "giveUpMigration");
        m_giveUp->setToolTip(
            Text::tr("Those who were moved stay moved, and Billhook stops offering to go on"));
        addButton(m_giveUp);
        const auto forget = [fromPriceId](store::Database& db) {
            db.write([&] { store::forgetMigration(db, fromPriceId); });
            return true;
        };
        connect(m_giveUp, &QPushButton::clicked, this, [this, forget] {
            wait();
            whenDone(
                m_session.fixer().run(forget), this, [this](bool) { accept(); },
                std::bind_front(&MigrationDialog::failed, this));
        });
    }

    void preview() override
    {
        wait();
        try {
            const auto work = [migration = migrationIn(m_options->request())](JobContext& context,
                                                                              const Progress& progress) {
                return planMigration(context, migration, progress);
            };
            m_asking.replaceWith(runJob(work, true), std::bind_front(&MigrationDialog::present, this),
                                 std::bind_front(&MigrationDialog::refuse, this));
        } catch (const Error& missing) {
            hint(missing.message());
        }
    }

    void present(const MigrationPlan& plan)
    {
        m_plan = plan;
        const auto count = static_cast<int>(plan.moving.size());
        propose({.html = previewHtml(plan),
                 .act = count > 0 ? Text::tr("Move %Ln subscription(s)", nullptr, count) : windowTitle(),
                 .canBeDone = count > 0,
                 .phrase = confirmationFor(plan, m_session.engine().workspace().mode())});
    }

    void act(const Confirmation& confirmation) override
    {
        if (m_giveUp)
            m_giveUp->hide();
        const auto work = [plan = m_plan, confirmation](JobContext& context, const Progress& progress) {
            return runMigration(context, plan, confirmation, progress);
        };
        const auto finish = [this](const MigrationOutcome& outcome) {
            endActing();
            emit m_session.noticeWanted(noticeOf(outcome));
            accept();
        };
        whenDone(runJob(work, true), this, finish, std::bind_front(&MigrationDialog::failed, this));
    }

    OptionForm* m_options;
    QPushButton* m_giveUp = nullptr;
    MigrationPlan m_plan;
};

} // namespace

void offerMigration(QWidget* parent, Session& session, const store::PriceMigration& migration)
{
    (new MigrationDialog(parent, session, migration))->open();
}

} // namespace billhook::ui
