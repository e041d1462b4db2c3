#include "ui/fixes/fix_dialog.h"

#include "fixes/carry_out.h"
#include "ui/fixes/option_form.h"
#include "ui/fixes/preview_html.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_indicator.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QScrollArea>

namespace billhook::ui {
namespace {

constexpr std::chrono::milliseconds typingPause(350);

Notice noticeOf(const QList<FixOutcome>& outcomes)
{
    if (outcomes.size() == 1 && !outcomes.first().link.isEmpty())
        return {Tone::Good, Text::tr("The link is on the clipboard.")};
    if (outcomes.size() == 1 && outcomes.first().isDone())
        return {outcomes.first().isRepeat ? Tone::Warning : Tone::Good, outcomes.first().text()};
    const qsizetype done = std::ranges::count_if(outcomes, &FixOutcome::isDone);
    if (outcomes.size() == 1)
        return {outcomes.first().hasChanged ? Tone::Warning : Tone::Bad, outcomes.first().text()};
    Notice notice{done == outcomes.size() ? Tone::Good : Tone::Warning,
                  Text::tr("%1 of %2 were done.").arg(done).arg(outcomes.size())};
    for (const FixOutcome& outcome : outcomes) {
        if (!outcome.isDone() || outcome.isRepeat)
            notice.lines << outcome.preview.request.id + ": " + outcome.text();
    }
    return notice;
}

class FixDialog : public QDialog {
public:
    FixDialog(QWidget* parent, Session& session, const QList<FixRequest>& requests)
        : QDialog(parent->window()), m_session(session), m_requests(requests)
    {
        const auto isAlike = [&](const FixRequest& request) {
            return request.action == requests.first().action;
        };
        setObjectName("fixDialog");
        setWindowTitle(std::ranges::all_of(requests, isAlike) ? fixNamed(requests.first().action).title
                                                              : Text::tr("Fix"));
        setAttribute(Qt::WA_DeleteOnClose);
        if (requests.size() == 1)
            m_form = new OptionForm(requests.first());
        build();

        m_typing.setSingleShot(true);
        connect(&m_typing, &QTimer::timeout, this, &FixDialog::preview);
        connect(m_reason, &QLineEdit::textChanged, this, &FixDialog::showReadiness);
        connect(m_typed, &QLineEdit::textChanged, this, &FixDialog::showReadiness);
        connect(m_meantTwice, &QCheckBox::toggled, this, &FixDialog::showReadiness);
        connect(m_go, &QPushButton::clicked, this, &FixDialog::act);
        connect(m_again, &QPushButton::clicked, this, &FixDialog::preview);
        connect(m_close, &QPushButton::clicked, this, &FixDialog::reject);
        connect(m_progress, &ProgressIndicator::cancelWanted, this, [this] { m_batch->cancelled = true; });
        if (m_form) {
            connect(m_form, &OptionForm::appChosen, this, &FixDialog::fillForm);
            connect(m_form, &OptionForm::edited, this, [this] {
                wait();
                m_result->setNotice({});
                m_typing.start(typingPause);
            });
        }
        m_form ? fillForm() : preview();
        QWidget* first = m_form ? m_form->firstOpenField() : nullptr;
        (first ? first : m_reason)->setFocus();
    }

    ~FixDialog() override
    {
        m_alive->cancelled = true;
        m_batch->cancelled = true;
    }

    Q_DISABLE_COPY_MOVE(FixDialog)

    /// What has been sent is seen through to its answer.
    void reject() override
    {
        if (!m_isActing)
            QDialog::reject();
    }

private:
    void build()
    {
        const bool isNote = m_requests.first().action == u"note";
        m_reason->setObjectName("reason");
        m_reason->setAccessibleName(isNote ? Text::tr("Note") : Text::tr("Reason"));
        m_reason->setPlaceholderText(isNote ? Text::tr("Note") : Text::tr("Reason, for the audit log"));
        m_typed->setObjectName("typedConfirmation");
        m_typed->setAccessibleName(Text::tr("Confirmation"));
        m_meantTwice->setObjectName("meantTwice");
        m_phraseLabel->setObjectName("phrase");
        m_preview->setAccessibleName(Text::tr("Preview"));
        m_go->setText(windowTitle());
        m_go->setDefault(true);
        m_close->setAutoDefault(false);
        m_again->setAutoDefault(false);

        auto* card = new QFrame;
        card->setObjectName("card");
        auto* inside = new QVBoxLayout(card);
        inside->setContentsMargins(14, 12, 14, 12);
        inside->addWidget(m_preview);
        inside->addStretch();
        auto* scroller = new QScrollArea;
        scroller->setWidgetResizable(true);
        scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        scroller->setAccessibleName(Text::tr("Preview"));
        scroller->setWidget(card);

        auto* buttons = new QHBoxLayout;
        buttons->addWidget(m_progress);
        buttons->addWidget(m_again);
        buttons->addStretch();
        buttons->addWidget(m_close);
        buttons->addWidget(m_go);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 18);
        column->setSpacing(10);
        column->addWidget(plainLabel(windowTitle(), "title"));
        column->addWidget(m_whose);
        if (m_form)
            column->addWidget(m_form);
        column->addWidget(m_result);
        column->addWidget(scroller, 1);
        for (QWidget* widget :
             std::initializer_list<QWidget*>{m_reason, m_meantTwice, m_phraseLabel, m_typed})
            column->addWidget(widget);
        column->addLayout(buttons);
        resize(600, isNote ? 280 : 540);
    }

    /// Runs `work` with a JobContext, off the window's thread. Cancel stops a preview at once, and a batch of
    /// fixes only between two of them.
    template <class Work>
    auto runJob(const Work& work)
    {
        m_batch->cancelled = true;
        m_batch = std::make_shared<TaskProgress>();
        m_progress->watch(Text::tr("Working"), m_form ? nullptr : m_batch);
        return m_session.fixer().run([work, &engine = m_session.engine(),
                                      requests = m_isActing ? m_alive : m_batch,
                                      batch = progressOn(m_batch)](store::Database& db) {
            JobContext context(db, engine, [requests](qint64, qint64) { return !requests->cancelled; });
            return work(context, batch);
        });
    }

    void fillForm()
    {
        wait();
        const auto ask = [request = m_form->subject(), now = m_session.engine().now()](store::Database& db) {
            return formFor(db, request, now);
        };
        const auto fill = [this](const FixForm& form) {
            m_whose->setLine(form.whose);
            m_form->offer(form);
            preview();
        };
        m_asking.replaceWith(m_session.engine().reader().run(ask), fill,
                             std::bind_front(&FixDialog::refuse, this));
    }

    void preview()
    {
        wait();
        try {
            const auto work = [requests = m_form ? QList{m_form->request()} : m_requests,
                               isSingle = m_form != nullptr](JobContext& context, const Progress& progress) {
                return isSingle ? QList{previewFix(context, requests.first())}
                                : previewFixes(context, requests, progress);
            };
            m_asking.replaceWith(runJob(work), std::bind_front(&FixDialog::present, this),
                                 std::bind_front(&FixDialog::refuse, this));
        } catch (const Error& missing) {
            m_preview->setContent(Html::tag("<div class=muted>%1</div>", Html::text(missing.message())));
        }
    }

    /// No preview that the fields have outdated may be acted on.
    void wait()
    {
        m_asking.cancel();
        present({});
        m_preview->setContent(Html::tag("<div class=muted>%1</div>", Html::text(Text::tr("Checking…"))));
    }

    void refuse(const QString& cause)
    {
        present({});
        m_preview->setContent(
            Html::tag("<div style='font-weight:600'>%1</div><div style='margin-top:5px'>%2</div>",
                      Html::text(Text::tr("This cannot be done")), Html::text(cause)));
        m_again->show();
    }

    void present(const QList<Preview>& previews)
    {
        m_progress->watch({}, nullptr);
        m_again->hide();
        m_previews = previews;
        m_preview->setContent(previewHtml(previews));
        if (previews.size() == 1)
            m_whose->setLine(previews.first().whose);
        m_whose->setVisible(m_form != nullptr);

        m_meantTwice->setChecked(false);
        m_meantTwice->setVisible(std::ranges::any_of(previews, &Preview::isSecondEqual));
        m_phrase = confirmationFor(previews, m_session.engine().workspace().mode());
        m_phraseLabel->setText(Text::tr("This is live mode. To go ahead, type: %1").arg(m_phrase));
        m_phraseLabel->setVisible(!m_phrase.isEmpty());
        m_typed->clear();
        m_typed->setVisible(!m_phrase.isEmpty());
        showReadiness();
    }

    void showReadiness()
    {
        QString missing;
        if (m_typed->text().simplified() != m_phrase)
            missing = Text::tr("Type the confirmation first");
        if (!m_meantTwice->isHidden() && !m_meantTwice->isChecked())
            missing = Text::tr("Tick that a second one is meant first");
        if (m_reason->text().trimmed().isEmpty())
            missing = Text::tr("Give a reason first");
        if (std::ranges::count(m_previews, QString(), &Preview::problem) == 0)
            missing = Text::tr("There is no preview to act on");
        m_go->setEnabled(missing.isEmpty() && !m_isActing);
        m_go->setToolTip(missing);
    }

    void setActing(bool isActing)
    {
        m_isActing = isActing;
        m_close->setEnabled(!isActing);
        m_reason->setReadOnly(isActing);
        if (m_form)
            m_form->setEnabled(!isActing);
        showReadiness();
    }

    void act()
    {
        setActing(true);
        m_result->setNotice({});
        const auto work = [previews = m_previews,
                           confirmation = Confirmation{m_reason->text(), m_typed->text()}](
                              JobContext& context, const Progress& progress) {
            return carryOut(context, previews, confirmation, progress);
        };
        whenDone(runJob(work), this, std::bind_front(&FixDialog::finish, this), [this](const QString& cause) {
            setActing(false);
            m_result->setNotice({Tone::Bad, cause});
            preview();
        });
    }

    void finish(const QList<FixOutcome>& outcomes)
    {
        setActing(false);
        if (!outcomes.first().link.isEmpty())
            QApplication::clipboard()->setText(outcomes.first().link);
        QList<Preview> changed;
        for (const FixOutcome& outcome : outcomes) {
            if (outcome.hasChanged)
                changed << outcome.preview;
        }

        const Notice notice = noticeOf(outcomes);
        if (m_form ? outcomes.first().isDone() : changed.isEmpty()) {
            emit m_session.noticeWanted(notice);
            return accept();
        }
        m_result->setNotice({notice.tone, notice.headline, notice.lines.mid(0, 3)});
        changed.isEmpty() ? preview() : present(changed);
    }

    Session& m_session;
    QList<FixRequest> m_requests;
    QList<Preview> m_previews;
    QString m_phrase;
    bool m_isActing = false;
    QTimer m_typing;
    LatestRequest m_asking;
    std::shared_ptr<TaskProgress> m_alive = std::make_shared<TaskProgress>();
    std::shared_ptr<TaskProgress> m_batch = std::make_shared<TaskProgress>();

    OptionForm* m_form = nullptr;
    ElidedLabel* m_whose = new ElidedLabel("muted");
    Banner* m_result = new Banner("fixResult");
    RichText* m_preview = new RichText("preview");
    QLineEdit* m_reason = new QLineEdit;
    QCheckBox* m_meantTwice =
        new QCheckBox(Text::tr("The same amount was given before. I mean to give it again."));
    QLabel* m_phraseLabel = paragraph({}, "strong");
    QLineEdit* m_typed = new QLineEdit;
    ProgressIndicator* m_progress = new ProgressIndicator("cancelFix", std::chrono::milliseconds(300));
    QPushButton* m_again = pushButton(Text::tr("Check again"), "previewAgain");
    QPushButton* m_close = pushButton(Text::tr("Close"), "closeFix");
    QPushButton* m_go = pushButton({}, "applyFix", "primary");
};

} // namespace

void offerFixes(QWidget* parent, Session& session, const QList<FixRequest>& requests)
{
    if (!requests.isEmpty())
        (new FixDialog(parent, session, requests))->open();
}

} // namespace billhook::ui
