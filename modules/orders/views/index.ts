import { TotalsByRate, TotalsWithoutTax, TotalsWithTax, type OrderTotalsProps } from '../partials/totals'
import { GeneralOrders, PurchaseOrders, WorkOrders, type OrderManagementProps } from './management'
import { OrderDetail, type OrderDetailProps } from './order-detail'
import { OrderForm, type OrderFormProps } from './order-form'
import { OrderList, type OrderListProps } from './order-list'
import { OrderPrint, type OrderPrintProps } from './order-print'

export interface OrderViewProps {
  'orders.management': OrderManagementProps
  'orders.list': OrderListProps
  'orders.form': OrderFormProps
  'orders.detail': OrderDetailProps
  'orders.print': OrderPrintProps
  'orders.totals': OrderTotalsProps
}

export const orderViews = {
  'orders.management': GeneralOrders,
  'orders.list': OrderList,
  'orders.form': OrderForm,
  'orders.detail': OrderDetail,
  'orders.print': OrderPrint,
  'orders.totals': TotalsByRate,
}

export const orderViewAlternatives = {
  'orders.management': { 'work-orders': WorkOrders, 'purchase-orders': PurchaseOrders },
  'orders.totals': { 'with-tax': TotalsWithTax, 'no-tax': TotalsWithoutTax },
}
