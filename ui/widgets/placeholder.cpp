#include "ui/widgets/placeholder.h"

#include "ui/widgets/controls.h"

#include <QStyle>
#include <QVBoxLayout>

namespace billhook::ui {

Placeholder::Placeholder()
    : m_headline(paragraph({}, "strong")), m_advice(paragraph({})), m_button(pushButton({}, "nextStep"))
{
    m_headline->setObjectName("placeholderHeadline");
    m_advice->setObjectName("placeholderAdvice");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(32, 0, 32, 0);
    layout->setSpacing(10);
    layout->addStretch(2);
    for (QLabel* label : {m_headline, m_advice}) {
        label->setAlignment(Qt::AlignCenter);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        layout->addWidget(label);
    }
    layout->addWidget(m_button, 0, Qt::AlignCenter);
    layout->addStretch(3);
    connect(m_button, &QPushButton::clicked, this, [this] {
        // A copy, because acting may present something else.
        const std::function<void()> act = m_act;
        act();
    });
}

void Placeholder::present(const Content& content)
{
    m_headline->setText(content.headline);
    m_headline->setProperty("failed", content.isFailure);
    style()->polish(m_headline);
    m_advice->setText(content.advice);
    m_button->setText(content.action);
    m_button->setVisible(!content.action.isEmpty());
    m_act = content.act;
}

} // namespace billhook::ui
