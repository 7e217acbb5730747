import simpleRestProvider from 'ra-data-simple-rest';
import { Admin, DataTable, DateField, Edit, List, NumberInput, Resource, SimpleForm, TextInput } from 'react-admin';
import { createRoot } from 'react-dom/client';
import fields from './fields.json';

const Products = ({ perPage }) => (
  <List perPage={perPage}>
    <DataTable>
      {fields.columns.map(({ name, type }) =>
        type === 'number' ? (
          <DataTable.NumberCol key={name} source={name} />
        ) : (
          <DataTable.Col key={name} source={name} field={type === 'date' ? DateField : undefined} />
        ),
      )}
    </DataTable>
  </List>
);

const EditProduct = () => (
  <Edit>
    <SimpleForm>
      {fields.inputs.map(({ name, type }) =>
        type === 'number' ? <NumberInput key={name} source={name} /> : <TextInput key={name} source={name} />,
      )}
    </SimpleForm>
  </Edit>
);

createRoot(document.getElementById('root')).render(
  <Admin dataProvider={simpleRestProvider('/api')} disableTelemetry>
    <Resource name="products" list={<Products perPage={100} />} edit={EditProduct} />
    <Resource name="archive" list={<Products perPage={1000} />} edit={EditProduct} />
  </Admin>,
);
