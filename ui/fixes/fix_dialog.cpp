#include "ui/fixes/fix_dialog.h"

#include "fixes/batches/batch.h"
#include "fixes/migration/price_move.h"
#include "ui/fixes/action_dialog.h"
#include "ui/fixes/migration_dialog.h"
#include "ui/fixes/option_form.h"
#include "ui/fixes/outcome_notice.h"
#include "ui/fixes/preview_html.h"

#include <QApplication>
#include <QClipboard>

namespace billhook::ui {
namespace {

constexpr qsizetype mostResultLines = 3;

bool isNoting(const QList<FixRequest>& requests)
{
    return requests.first().action == u"note";
}

QString titleOfFixes(const QList<FixRequest>& requests)
{
    const QString& action = requests.first().action;
    return std::ranges::count(requests, action, &FixRequest::action) == requests.size()
               ? fixNamed(action).title
               : Text::tr("Fix");
}

class FixDialog : public ActionDialog {
public:
    /// With a form, all requests get its options.
    FixDialog(QWidget* parent, Session& session, const QList<FixRequest>& requests, bool hasForm)
        : ActionDialog(parent, session, titleOfFixes(requests),
                       isNoting(requests) ? ConfirmBox::Asks::Note : ConfirmBox::Asks::Reason),
          m_requests(requests)
    {
        if (!hasForm) {
            setSubtitle({});
            FixDialog::preview();
            return;
        }
        m_options = new OptionForm(requests.first());
        setForm(m_options);
        connect(m_options, &OptionForm::subjectChosen, this, &FixDialog::fillForm);
        connect(m_options, &OptionForm::edited, this, &FixDialog::previewAfterTyping);
        fillForm();
        if (QWidget* first = m_options->firstOpenField())
            first->setFocus();
    }

private:
    QList<FixRequest> requestsLike(const FixRequest& filled) const
    {
        QList<FixRequest> requests;
        for (const FixRequest& request : m_requests)
            requests << FixRequest{filled.action, request.id.isEmpty() ? filled.id : request.id,
                                   filled.options};
        return requests;
    }

    void fillForm()
    {
        wait();
        const auto ask = [requests = requestsLike(m_options->subject()), now = m_session.engine().now()](
                             store::Database& db) { return formFor(db, requests, now); };
        const auto fill = [this](const FixForm& form) {
            const auto count = static_cast<int>(m_requests.size());
            setSubtitle(count > 1 ? Text::tr("For each of the %L1 selected").arg(count) : form.whose);
            m_options->offer(form) ? fillForm() : preview();
        };
        m_asking.replaceWith(m_session.engine().reader().run(ask), fill,
                             std::bind_front(&FixDialog::refuse, this));
    }

    void preview() override
    {
        wait();
        try {
            const auto work = [requests = m_options ? requestsLike(m_options->request()) : m_requests](
                                  JobContext& context, const Progress& progress) {
                return previewBatch(context, requests, progress);
            };
            m_asking.replaceWith(runJob(work, m_requests.size() > 1),
                                 std::bind_front(&FixDialog::present, this),
                                 std::bind_front(&FixDialog::refuse, this));
        } catch (const Error& missing) {
            hint(missing.message());
        }
    }

    void present(const QList<Preview>& previews)
    {
        m_previews = previews;
        if (m_requests.size() == 1 && !previews.first().whose.isEmpty())
            setSubtitle(previews.first().whose);
        const bool isPlainNote = isNoting(m_requests) && m_requests.size() == 1;
        propose({.html = isPlainNote ? Html() : previewHtml(previews),
                 .act = actText(windowTitle(), previews),
                 .canBeDone = countReady(previews) > 0,
                 .isDestructive = isDestructive(previews),
                 .phrase = confirmationFor(previews, m_session.engine().workspace().mode()),
                 .isSecondEqual = std::ranges::any_of(previews, &Preview::isSecondEqual)});
    }

    void act(const Confirmation& confirmation) override
    {
        const auto work = [previews = m_previews, confirmation](JobContext& context,
                                                                const Progress& progress) {
            return carryOut(context, previews, confirmation, progress);
        };
        whenDone(runJob(work, m_previews.size() > 1), this, std::bind_front(&FixDialog::finish, this),
                 std::bind_front(&FixDialog::failed, this));
    }

    void finish(const QList<FixOutcome>& outcomes)
    {
        endActing();
        if (!outcomes.first().link.isEmpty())
            QApplication::clipboard()->setText(outcomes.first().link);
        QList<Preview> changed;
        for (const FixOutcome& outcome : outcomes) {
            if (outcome.hasChanged)
                changed << outcome.preview;
        }

        const Notice notice = noticeOf(outcomes);
        const bool isOver = outcomes.size() == 1 ? outcomes.first().isDone() : changed.isEmpty();
        // The whole list of who failed outlasts the dialog.
        if (isOver || outcomes.size() > 1)
            emit m_session.noticeWanted(notice);
        if (isOver)
            return accept();
        showResult({notice.tone, notice.headline, notice.lines.mid(0, mostResultLines)});
        if (outcomes.size() > 1)
            narrowTo(changed);
        changed.isEmpty() ? preview() : present(changed);
    }

    /// From now on the dialog is about these alone, so that no later preview takes in those that are done.
    void narrowTo(const QList<Preview>& rest)
    {
        m_requests.clear();
        for (const Preview& preview : rest)
            m_requests << preview.request;
        if (m_options)
            std::exchange(m_options, nullptr)->hide();
        setSubtitle({});
    }

    QList<FixRequest> m_requests;
    QList<Preview> m_previews;
    OptionForm* m_options = nullptr;
};

} // namespace

void offerFixes(QWidget* parent, Session& session, const QList<FixRequest>& requests)
{
    if (requests.size() == 1 && requests.first().action == migratePriceAction)
        offerMigration(parent, session, {requests.first().id});
    else if (!requests.isEmpty())
        (new FixDialog(parent, session, requests, requests.size() == 1))->open();
}

void offerFixForEach(QWidget* parent, Session& session, const QString& action, const QStringList& ids)
{
    (new FixDialog(parent, session, forEach(ids, {action}), true))->open();
}

} // namespace billhook::ui
