#include "ui/customer/attention_list.h"

#include "queries/overview_words.h"
#include "ui/details/sheet.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/rich_text.h"

#include <QBoxLayout>
#include <QPushButton>

namespace billhook::ui {

AttentionList::AttentionList()
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    hide();
}

void AttentionList::addEntry()
{
    const qsizetype index = m_entries.size();
    auto* banner = new Banner(QString("attention%1").arg(index));
    QPushButton* button = pushButton({}, QString("openAttention%1").arg(index));
    banner->layout()->addWidget(button);
    layout()->addWidget(banner);
    m_entries << Entry{banner, button};
    connect(button, &QPushButton::clicked, this,
            [this, index] { emit idActivated(m_entries[index].objectId); });
    connect(banner->text(), &RichText::idActivated, this, &AttentionList::idActivated, Qt::QueuedConnection);
}

void AttentionList::showAt(qsizetype index, const Notice& notice, const QString& action,
                           const QString& objectId)
{
    if (index == m_entries.size())
        addEntry();
    Entry& entry = m_entries[index];
    entry.objectId = objectId;
    entry.banner->setNotice(notice);
    entry.button->setText(action);
    entry.button->setVisible(!objectId.isEmpty());
}

void AttentionList::present(const ObjectDetails& details)
{
    qsizetype count = 0;
    for (const Attention& attention : attentionFor(details))
        showAt(count++, noticeOf(attention),
               attention.about == Attention::About::Dispute ? tr("Open the dispute") : tr("Open the invoice"),
               attention.objectId);
    // The pane has each finding's fix as a button.
    if (!details.findings.isEmpty())
        showAt(count++, noticeOf(details.findings), tr("Fix it"), details.id);

    for (const Entry& unused : m_entries.mid(count))
        unused.banner->setNotice({});
    setVisible(count > 0);
}

} // namespace billhook::ui
