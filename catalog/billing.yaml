sources:
  - url: https://docs.oracle.com/en-us/iaas/Content/Identity/policyreference/subsinvoicepaymenthistoryreference.htm
    kind: oracle
    date: 2025-03-17
  - url: https://docs.oracle.com/iaas/Content/Billing/Concepts/billingtoolsoverview.htm
    kind: oracle
    read: 2026-12-21

resource_types:
  accountmanagement-family: unlisted
  billing-schedules:
    inspect: [BILLING_SCHEDULE_INSPECT]
    read: [BILLING_SCHEDULE_READ]
  computed-usages:
    inspect: [COMPUTED_USAGE_INSPECT]
    read: [COMPUTED_USAGE_READ]
  invoice-preferences:
    read: [INVOICE_PREFERENCE_READ]
  invoices:
    inspect: [INVOICE_COMPUTED_USAGE_INSPECT, INVOICE_INSPECT]
    read: [INVOICE_READ]
    manage: [INVOICE_MANAGE]
  rate-cards:
    inspect: [RATE_CARD_INSPECT]
    read: [RATE_CARD_READ]
  subscribed-services:
    inspect: [SUBSCRIBED_SERVICE_INSPECT]
    read: [SUBSCRIBED_SERVICE_READ]
  subscription:
    read: [SUBSCRIPTION_INFO_READ]
  tickets: unlisted

operations:
  GetBillingScheduleById: INVOICE_INSPECT & INVOICE_READ
  GetCommitment: SUBSCRIBED_SERVICE_INSPECT & SUBSCRIBED_SERVICE_READ
  GetComputedUsage: COMPUTED_USAGE_INSPECT & COMPUTED_USAGE_READ
  GetInvoicePreferences: INVOICE_PREFERENCE_READ
  GetRateCard: RATE_CARD_INSPECT & RATE_CARD_READ
  GetSalesOrderHeader: SALES_ORDER_INSPECT & SALES_ORDER_READ
  GetSubscribedService: SUBSCRIBED_SERVICE_INSPECT & SUBSCRIBED_SERVICE_READ
  GetSubscription: SUBSCRIPTION_INFO_READ
  ListBillingScheduleAggregations: INVOICE_INSPECT
  ListBillingScheduleSummary: INVOICE_INSPECT
  ListBillingSchedules: BILLING_SCHEDULE_INSPECT & BILLING_SCHEDULE_READ
  ListCommitments: SUBSCRIBED_SERVICE_INSPECT
  ListComputedUsages: COMPUTED_USAGE_INSPECT
  ListInvoicedComputedUsages: INVOICE_COMPUTED_USAGE_INSPECT
  ListInvoices: INVOICE_INSPECT
  ListRateCards: RATE_CARD_INSPECT
  ListSalesOrderHeaders: SALES_ORDER_INSPECT
  ListSalesOrderLines: SALES_ORDER_INSPECT
  ListSubscribedServiceUsageAggregations: COMPUTED_USAGE_INSPECT
  ListSubscribedServices: SUBSCRIBED_SERVICE_INSPECT
  ListSubscriptions: SUBSCRIPTION_INFO_READ
  PayInvoice: INVOICE_MANAGE
