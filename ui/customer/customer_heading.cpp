#include "ui/customer/customer_heading.h"

#include "billing/words/words.h"
#include "support/replies.h"
#include "ui/details/sheet.h"
#include "ui/fixes/fix_menus.h"
#include "ui/shell/copy_link.h"
#include "ui/shell/session.h"
#include "ui/support/document_actions.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/pill.h"
#include "ui/widgets/rich_text.h"
#include "ui/widgets/wrapping_row.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>

namespace billhook::ui {

CustomerHeading::CustomerHeading(Session& session)
    : m_session(session),
      m_name(new ElidedLabel("heading")),
      m_badge(new Pill),
      m_subtitle(new RichText("customerSubtitle")),
      m_menus(new FixMenus(session)),
      m_openInStripe(new QAction(tr("Open in Stripe"), this))
{
    m_name->setObjectName("customerName");
    m_badge->setObjectName("customerBadge");
    m_subtitle->setAccessibleName(tr("Customer"));
    QPushButton* link = pushButton(tr("Copy link"), "copyCustomerLink");
    QPushButton* reply = pushButton(tr("Copy reply"), "copyCustomerReply");
    for (QAction* entry : customerDocumentActions(this, session, [this] { return m_details.id; }))
        m_menus->addEntry(FixGroup::Account, entry);
    m_menus->addEntry(FixGroup::Account, m_openInStripe);

    auto* title = new QHBoxLayout;
    title->setSpacing(10);
    title->addWidget(m_name);
    title->addWidget(m_badge);
    title->addStretch();
    auto* row = new WrappingRow;
    row->setSpacing(6);
    row->addLayout(title, 1);
    for (QWidget* button : std::initializer_list<QWidget*>{link, reply, m_menus})
        row->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(m_subtitle);

    connect(link, &QPushButton::clicked, this, [this] { copyLink(m_session, m_details.id); });
    connect(reply, &QPushButton::clicked, this, &CustomerHeading::copyReply);
    connect(m_openInStripe, &QAction::triggered, this,
            [this] { QDesktopServices::openUrl(m_details.stripeUrl); });
}

void CustomerHeading::present(const ObjectDetails& details, const Offers& offers)
{
    m_details = details;
    QStringList parts{details.customer.email};
    if (const MaybeInstant since = details.overview.customer.value_or(Customer()).created)
        parts << tr("customer since %1").arg(dayText(*since));
    parts << userText(details) << details.id;
    parts.removeAll(QString());

    m_name->setLine(details.customer.text());
    m_badge->setBadge(customerBadge(details));
    m_subtitle->setContent(Html::tag("<span class=muted>%1</span>", Html::text(parts.join(" · "))));
    m_menus->offer(offers);
    m_openInStripe->setEnabled(!details.stripeUrl.isEmpty());
}

void CustomerHeading::copyReply()
{
    QApplication::clipboard()->setText(replyAbout(m_details));
    emit m_session.noticeWanted({Tone::Good, tr("Reply copied")});
}

} // namespace billhook::ui
