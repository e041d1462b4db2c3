#include "workbench/check/handler_check.h"

#include "ui/details/sheet_html.h"
#include "ui/pages/pages.h"
#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/progress_indicator.h"
#include "ui/widgets/wrapping_row.h"
#include "ui/workbench/choices.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>

namespace billhook::ui {
namespace {

using workbench::Mark;

Html failureHtml(const workbench::CheckResult& check)
{
    const auto block = [](const char* style, const QString& text) {
        return text.isEmpty()
                   ? Html()
                   : Html::tag("<div class=%1 style='margin-top:5px; white-space:pre-wrap'>%2</div>",
                               Html::text(style), Html::text(text));
    };
    QStringList sequence;
    for (const workbench::SentEvent& sent : check.sequence)
        sequence << sent.text();
    Html html = block("plain", check.message);
    html += block("muted", check.steps.join(" → "));
    html += block("code", sequence.join('\n'));
    html += block("plain", check.advice);
    return html += Html::tag("<div style='margin-top:5px'>%1<br></div>",
                             Html::link(check.command, Text::tr("Copy the command that repeats it")));
}

Html reportHtml(workbench::CheckReport report)
{
    std::ranges::stable_sort(report.checks, {}, [](const auto& check) { return check.mark != Mark::Failed; });
    Html rows;
    for (const workbench::CheckResult& check : std::as_const(report.checks)) {
        const std::array badges{Badge{Text::tr("Passed"), Tone::Good}, Badge{Text::tr("Failed"), Tone::Bad},
                                Badge{Text::tr("Skipped"), Tone::Neutral}};
        const Badge& badge = badges.at(static_cast<size_t>(check.mark));
        const Html body = check.mark == Mark::Failed
                              ? Html::tag("<div style='font-weight:600'>%1</div>%2", Html::text(check.title),
                                          failureHtml(check))
                              : Html::tag("%1 <span class=muted>%2</span>", Html::text(check.title),
                                          Html::text(check.message));
        rows += Html::tag("<tr><td width=84>%1 %2</td><td style='padding-bottom:6px'>%3</td></tr>",
                          dotHtml(badge.tone), Html::text(badge.text), body);
    }
    return Html::tag("<table width=100% cellspacing=0>%1</table>", rows);
}

class HandlerPage : public Page {
public:
    explicit HandlerPage(Session& session)
        : Page({"handler", Text::tr("Developers"), Text::tr("Handler check")}),
          m_session(session),
          m_to(new AddressChoice(session)),
          m_plan(new PlanChoice(session))
    {
        auto* cards = new CardColumn(this, info().title, 860);
        QVBoxLayout* card = cards->addCard(
            Text::tr("Your webhook handler"),
            Text::tr(
                "Billhook plays every scenario at it, in order and in bad order, and compares what your "
                "app then believes with the right tier. Each try makes up a user, so use a database that "
                "you can throw away."));
        card->addLayout(buildForm());
        card->addWidget(m_pointing);
        card->addLayout(rowOf({m_run, m_progress}));
        card->addWidget(m_verdict);
        card->addWidget(m_report);

        connect(m_run, &QPushButton::clicked, this, &HandlerPage::run);
        connect(m_progress, &ProgressIndicator::cancelWanted, this, [this] { m_task->cancelled = true; });
        connect(m_report, &RichText::idActivated, this, [&session](const QString& command) {
            QApplication::clipboard()->setText(command);
            emit session.noticeWanted({Tone::Good, Text::tr("The command is on the clipboard.")});
        });
        connect(&session.syncer(), &Syncer::changed, this, &HandlerPage::showPointing);
        showPointing();
    }
    ~HandlerPage() override { m_task->cancelled = true; }
    Q_DISABLE_COPY_MOVE(HandlerPage)

private:
    QLayout* buildForm()
    {
        QFormLayout* form = formLayout();
        form->addRow(m_to->accessibleName(), m_to);
        form->addRow(Text::tr("App and plan"), m_plan);
        m_statusUrl = addTextField(
            *form, "statusUrl", Text::tr("Status address"),
            Text::tr("As http://localhost:3000/status/{user}, or empty for the linked users table"));
        m_statusPath = addTextField(*form, "statusPath", Text::tr("Path to the tier"), "tier");
        m_createUser = addTextField(*form, "createUser", Text::tr("Make users at"),
                                    Text::tr("An address, if the app only updates users that it knows"));
        m_userPattern = addTextField(*form, "userPattern", Text::tr("User ids"),
                                     Text::tr("{uuid}, or such as test_{number}"));
        for (QLineEdit* field : fields()) {
            field->setText(m_session.preferences().value(keyOf(field)).toString());
            connect(field, &QLineEdit::returnPressed, m_run, &QPushButton::click);
        }
        return form;
    }

    QList<QLineEdit*> fields() const { return {m_statusUrl, m_statusPath, m_createUser, m_userPattern}; }

    QString keyOf(const QLineEdit* field) const
    {
        return "workbench/" + m_session.engine().workspace().id() + '/' + field->objectName();
    }

    void showPointing()
    {
        const bool isDemo = m_session.engine().workspace().isDemo();
        const QUrl address = m_session.syncer().status().address;
        m_pointing->setText(
            isDemo && !address.isEmpty()
                ? Text::tr("Give the handler the signing secret %1, and point its Stripe client at %2.")
                      .arg(webhookSecret.inDemo, address.toString())
                : Text::tr("If the handler calls Stripe, point its client at the sandbox: at "
                           "STRIPE_API_BASE if that is on this computer, else at port 12111."));
    }

    void run()
    {
        const workbench::CheckOptions options{.to = m_to->take(),
                                              .appId = m_plan->appId(),
                                              .plan = m_plan->plan(),
                                              .statusUrl = m_statusUrl->text().trimmed(),
                                              .statusPath = m_statusPath->text().trimmed(),
                                              .createUserUrl = m_createUser->text().trimmed(),
                                              .userPattern = m_userPattern->text().trimmed()};
        m_task = std::make_shared<TaskProgress>();
        m_run->setEnabled(false);
        m_verdict->setNotice({});
        m_report->setContent({});
        m_progress->watch(Text::tr("Checking"), m_task);
        const auto work = [options, progress = progressOn(m_task)](JobContext& context) {
            return workbench::checkHandler(context, options, progress);
        };
        whenDone(m_session.runJob(m_task, work), this, std::bind_front(&HandlerPage::present, this),
                 [this](const QString& cause) {
                     end({Tone::Bad, Text::tr("The check did not run"), {cause}});
                 });
    }

    void present(const workbench::CheckReport& report)
    {
        // Only now, since an address that was refused may hold a password.
        for (const QLineEdit* field : fields())
            m_session.preferences().setValue(keyOf(field), field->text());
        m_report->setContent(reportHtml(report));
        end({report.count(Mark::Failed) == 0 ? Tone::Good : Tone::Bad, report.summary()});
    }

    void end(const Notice& verdict)
    {
        m_progress->watch({}, nullptr);
        m_run->setEnabled(true);
        m_verdict->setNotice(verdict);
    }

    Session& m_session;
    std::shared_ptr<TaskProgress> m_task = std::make_shared<TaskProgress>();
    AddressChoice* m_to;
    PlanChoice* m_plan;
    QLineEdit* m_statusUrl = nullptr;
    QLineEdit* m_statusPath = nullptr;
    QLineEdit* m_createUser = nullptr;
    QLineEdit* m_userPattern = nullptr;
    QLabel* m_pointing = paragraph({});
    QPushButton* m_run = pushButton(Text::tr("Check the handler"), "runCheck", "primary");
    ProgressIndicator* m_progress = new ProgressIndicator("cancelCheck", {});
    Banner* m_verdict = new Banner("checkVerdict");
    RichText* m_report = new RichText("checkReport");
};

} // namespace

Page* handlerPage(Session& session)
{
    return new HandlerPage(session);
}

} // namespace billhook::ui
