#include "ui/fixes/finding_actions.h"

#include "billing/words/finding_words.h"
#include "fixes/actions/remedies.h"
#include "fixes/fix.h"
#include "queries/finding_groups.h"
#include "ui/fixes/fix_dialog.h"

#include <QHBoxLayout>

namespace billhook::ui {

FindingActions::FindingActions(Session& session) : m_session(session)
{
    m_sentence->setObjectName("findingSentence");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 8);
    row->addWidget(m_sentence, 1);
    row->addWidget(m_dismiss);
    row->addWidget(m_fix);
    connect(m_fix, &QPushButton::clicked, this, [this] { offerFixes(this, m_session, remedies()); });
    connect(m_dismiss, &QPushButton::clicked, this, [this] { offerFixes(this, m_session, dismissals()); });
}

void FindingActions::present(const QList<Finding>& selected, bool areDismissed)
{
    m_selected = selected;
    QString obstacle = m_session.isReadOnly() ? store::ReadOnly().message() : QString();
    if (selected.isEmpty() && obstacle.isEmpty())
        obstacle = Text::tr("Select a customer, or a heading for all of its kind.");
    const Finding first = selected.value(0);
    const bool isOneTopic = !selected.isEmpty() && std::ranges::all_of(selected, [&](const Finding& finding) {
        return topicOf(finding.kind) == topicOf(first.kind);
    });

    if (selected.isEmpty())
        m_sentence->setText(obstacle);
    else if (selected.size() == 1)
        m_sentence->setText(summaryOf(first).left(400));
    else
        m_sentence->setText(Text::tr("%1 selected.").arg(selected.size())
                            + (isOneTopic ? ' ' + meaningOf(first.kind) : QString()));
    m_fix->setText((isOneTopic ? fixNamed(remedyFor(first).action).title : Text::tr("Fix")) + u'…');
    m_dismiss->setText(areDismissed ? Text::tr("Reopen…") : Text::tr("Dismiss…"));
    for (QPushButton* button : {m_fix, m_dismiss}) {
        button->setEnabled(obstacle.isEmpty());
        button->setToolTip(obstacle);
    }
}

QList<FixRequest> FindingActions::remedies() const
{
    QList<FixRequest> requests;
    QSet<QString> seen;
    for (const Finding& finding : m_selected) {
        const FixRequest remedy = remedyFor(finding);
        if (const QString key = remedy.action + remedy.id + remedy.options.value("app");
            !seen.contains(key)) {
            seen << key;
            requests << remedy;
        }
    }
    return requests;
}

QList<FixRequest> FindingActions::dismissals() const
{
    QList<FixRequest> requests;
    for (const Finding& finding : m_selected)
        requests << FixRequest{finding.isDismissed ? "reopen" : "dismiss", findingId(finding)};
    return requests;
}

} // namespace billhook::ui
