#include "ui/workbench/resend_dialog.h"

#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_indicator.h"
#include "ui/workbench/choices.h"
#include "workbench/check/report.h"
#include "workbench/resend.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialog>
#include <QJsonDocument>
#include <QPlainTextEdit>

namespace billhook::ui {
namespace {

Notice answersNotice(const QList<DeliveryAttempt>& sent)
{
    const DeliveryAttempt& first = sent.first();
    const qsizetype taken = std::ranges::count_if(sent, &DeliveryAttempt::succeeded);
    Notice notice{taken == sent.size() ? Tone::Good : Tone::Bad,
                  sent.size() == 1 ? first.outcomeText()
                                   : Text::tr("%1 of %2 were taken.").arg(taken).arg(sent.size())};
    if (sent.size() == 1 && !first.reply.isEmpty())
        notice.lines << first.reply.left(400);
    for (const DeliveryAttempt& one : sent) {
        if (sent.size() > 1 && !one.succeeded() && notice.lines.size() < 5)
            notice.lines << one.eventId + ": " + workbench::answerText(one);
    }
    return notice;
}

class ResendDialog : public QDialog {
public:
    ResendDialog(QWidget* parent, Session& session, const QStringList& eventIds, const QJsonObject& copy)
        : QDialog(parent->window()),
          m_session(session),
          m_eventIds(eventIds),
          m_to(new AddressChoice(session))
    {
        setObjectName("resendDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(copy.isEmpty()
                           ? Text::tr("Resend %Ln event(s)", nullptr, static_cast<int>(eventIds.size()))
                           : Text::tr("Send an edited copy"));
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 18);
        column->setSpacing(10);
        column->addWidget(plainLabel(windowTitle(), "title"));
        column->addWidget(paragraph(
            copy.isEmpty() ? Text::tr("Each body is unchanged and freshly signed, the oldest first.")
                           : Text::tr("The copy has a new id. The stored event stays as it is.")));
        column->addWidget(m_to);
        if (copy.isEmpty()) {
            column->addStretch();
        } else {
            m_editor = new QPlainTextEdit(QJsonDocument(copy).toJson());
            m_editor->setObjectName("copyEditor");
            m_editor->setAccessibleName(Text::tr("The copy"));
            m_editor->setFont(codeFont());
            m_editor->setTabChangesFocus(true);
            column->addWidget(m_editor, 1);
        }
        column->addWidget(m_result);
        column->addLayout(buildButtons());
        resize(640, copy.isEmpty() ? 250 : 620);
    }
    ~ResendDialog() override { m_task->cancelled = true; }
    Q_DISABLE_COPY_MOVE(ResendDialog)

private:
    QLayout* buildButtons()
    {
        QPushButton* curl = pushButton(Text::tr("Copy as curl"), "copyCurl");
        QPushButton* close = pushButton(Text::tr("Close"), "closeResend");
        curl->setAutoDefault(false);
        close->setAutoDefault(false);
        m_send->setDefault(true);
        m_send->setEnabled(!m_session.isReadOnly());
        connect(curl, &QPushButton::clicked, this, &ResendDialog::copyCurl);
        connect(close, &QPushButton::clicked, this, &QDialog::reject);
        connect(m_send, &QPushButton::clicked, this, &ResendDialog::send);
        connect(m_progress, &ProgressIndicator::cancelWanted, this, [this] { m_task->cancelled = true; });
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(curl);
        buttons->addWidget(m_progress);
        buttons->addStretch();
        buttons->addWidget(close);
        buttons->addWidget(m_send);
        return buttons;
    }

    workbench::ResendRequest request() const
    {
        // An empty copy would mean the event itself.
        return {m_eventIds, m_to->take(), false,
                m_editor ? m_editor->toPlainText().toUtf8().leftJustified(1) : QByteArray()};
    }

    void send()
    {
        m_task = std::make_shared<TaskProgress>();
        m_send->setEnabled(false);
        m_result->setNotice({});
        m_progress->watch(Text::tr("Sending"), m_task);
        const auto report = [this](const Notice& notice) {
            m_progress->watch({}, nullptr);
            m_send->setEnabled(true);
            m_result->setNotice(notice);
        };
        const auto work = [wanted = request(), progress = progressOn(m_task)](JobContext& context) {
            return answersNotice(workbench::resend(context, wanted, progress));
        };
        whenDone(m_session.runJob(m_task, work), this, report, [report](const QString& cause) {
            report({Tone::Bad, cause});
        });
    }

    void copyCurl()
    {
        const auto copy = [this](const QStringList& commands) {
            QApplication::clipboard()->setText(commands.join('\n'));
            m_result->setNotice(
                {Tone::Good, Text::tr("It is on the clipboard. Its signature lasts five minutes.")});
        };
        const auto work = [wanted = request()](JobContext& context) {
            return workbench::curlCommands(context, wanted);
        };
        whenDone(m_session.runJob(m_task, work), this, copy, [this](const QString& cause) {
            m_result->setNotice({Tone::Bad, cause});
        });
    }

    Session& m_session;
    QStringList m_eventIds;
    std::shared_ptr<TaskProgress> m_task = std::make_shared<TaskProgress>();
    AddressChoice* m_to;
    QPlainTextEdit* m_editor = nullptr;
    Banner* m_result = new Banner("resendResult");
    ProgressIndicator* m_progress = new ProgressIndicator("cancelResend", std::chrono::milliseconds(400));
    QPushButton* m_send = pushButton(Text::tr("Send"), "send", "primary");
};

} // namespace

void offerResend(QWidget* parent, Session& session, const QStringList& eventIds, const QJsonObject& copy)
{
    (new ResendDialog(parent, session, eventIds, copy))->open();
}

} // namespace billhook::ui
